import emotion from '@emotion/styled';
import { styled } from 'styled-components';

export const Button = emotion.button({ color: 'red' });
export const Link = styled.a({ color: 'red' });
