export const Avatar = ({ name }) => <img alt={name} />;
