import { Text } from 'react-native';

export const nameOf = (id: number): string => `user ${id}`;
export const Avatar = ({ size }: { size: number }) => <Text>{size}</Text>;
