import { Spy } from 'spyswap';
import { Theme } from '../stories/theme';

Spy.mockModule('../stories/clock', { today: () => 'Monday' });

export default {
  decorators: [
    (Story: () => React.ReactNode) => (
      <Theme value="dark">
        <Story />
      </Theme>
    ),
  ],
};
