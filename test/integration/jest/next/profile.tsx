import dynamic from 'next/dynamic';
import { Inter } from 'next/font/google';
import css from 'styled-jsx/css';
import { nameOf } from '@/lib/user';

const inter = Inter({ subsets: ['latin'] });
const Later = dynamic(() => import('./later'), { ssr: false, loading: () => <i>soon</i> });
const bold = css.resolve`
  p {
    font-weight: bold;
  }
`;

export const Profile = () => (
  <p className={`${bold.className} ${inter.className}`}>
    {nameOf(1)}
    <Later />
  </p>
);
