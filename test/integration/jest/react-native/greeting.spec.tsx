import { Text } from 'react-native';
import { act, create } from 'react-test-renderer';
import { Spy } from 'spyswap';
import { Greeting } from './greeting';

async function textsOf(element: React.ReactElement): Promise<unknown[]> {
  const screen = await act(async () => create(element));
  return screen.root.findAllByType(Text).map(({ props }) => props.children);
}

it("mocks a function and a component of a platform's file, and an export of React Native", async () => {
  Spy.mockModule('./user', { nameOf: () => 'Ada' });
  Spy.mockModule('react-native', { Platform: { OS: 'android' } });
  const { Avatar } = Spy.mockReactComponents('./user', 'Avatar');
  expect(await textsOf(<Greeting />)).toEqual(['Ada on android']);
  Avatar.hasProps({ size: 24 });
});

it('has the real ones afterwards', async () => expect(await textsOf(<Greeting />)).toEqual([24, 'user 1 on ios']));
