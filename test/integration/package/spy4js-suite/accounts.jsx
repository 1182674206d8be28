import { Avatar } from './avatar';
import { sendMail } from './mailer';

export const audit = { log: () => 'real', flush: () => 'real' };

export async function register(name, onDone) {
  audit.log('register', { name, at: Date.now() });
  const id = await sendMail({ to: name, render: (greeting) => `${greeting}, ${name}` });
  onDone(id);
}

export const Profile = ({ name }) => (
  <p>
    <Avatar name={name} />
  </p>
);
