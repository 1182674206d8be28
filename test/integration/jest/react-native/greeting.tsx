import { Platform, Text, View } from 'react-native';
import { Avatar, nameOf } from './user';

export const Greeting = () => (
  <View>
    <Avatar size={24} />
    <Text>{`${nameOf(1)} on ${Platform.OS}`}</Text>
  </View>
);
