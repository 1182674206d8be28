import { send } from './mail';
import { readSettings } from './settings';

const { sender } = readSettings();

export async function remind(loans: { title: string; email: string; daysLeft: number }[]): Promise<number> {
  const overdue = loans.filter(({ daysLeft }) => daysLeft < 0);
  for (const { title, email } of overdue) await send({ from: sender, to: email, subject: `Please return ${title}` });
  return overdue.length;
}
