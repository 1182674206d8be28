export const Amount = ({ text }: { text: string }) => <b>{text}</b>;
