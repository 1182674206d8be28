export function readSettings(): { sender: string } {
  const sender = process.env.MAIL_SENDER;
  if (!sender) throw new Error('Set MAIL_SENDER');
  return { sender };
}
