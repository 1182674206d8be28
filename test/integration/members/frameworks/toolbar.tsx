import emotion from '@emotion/styled';
import { styled } from 'styled-components';
import { Button, Link } from './buttons';

export const WideButton = emotion(Button)({ width: 100 });
export const WideLink = styled(Link)({ width: 100 });
