export async function charge({ cents, card }) {
  const response = await fetch('https://payments.example/charges', {
    method: 'POST',
    body: JSON.stringify({ cents, card }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const formatPrice = (cents) => `€${(cents / 100).toFixed(2)}`;
