import { Spy } from 'spyswap';
import FakeAvatar from './FakeAvatar.svelte';
import { render } from './render';
import Report from './Report.svelte';

Spy.replaceModule('./Chart.svelte', () => ({ default: FakeAvatar }));

it('replaces a component that cannot load', () => expect(render(Report).textContent).toBe('fake Sales'));
