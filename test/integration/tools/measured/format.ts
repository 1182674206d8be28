export function format(amount: number, currency: string): string {
  switch (currency) {
    case 'EUR':
      return `${amount.toFixed(2)} €`;
    default:
      return `${amount} ${currency}`;
  }
}
