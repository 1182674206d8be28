export const charge = (amount) => `charged ${amount}`;
