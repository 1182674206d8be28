import { useContext } from 'react';
import { plan } from './billing';
import './card.css';
import { today } from './clock';
import { prices } from './prices';
import { Theme } from './theme';
import { userName } from './users';

export function Card({ greeting = 'Hello' }: { greeting?: string }) {
  return (
    <p className="card">{[greeting, userName(), today(), useContext(Theme), plan(), prices.format(5)].join(', ')}</p>
  );
}
