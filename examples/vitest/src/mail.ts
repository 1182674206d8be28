export async function send(mail: { from: string; to: string; subject: string }): Promise<void> {
  await fetch('https://mail.example/send', { method: 'POST', body: JSON.stringify(mail) });
}
