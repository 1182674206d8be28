import { Component, createContext, forwardRef, lazy, memo, useContext, useState } from 'react';

export const Theme = createContext('none');

export function Counter({ start }: { start: number }) {
  const [count, setCount] = useState(start);
  return <button onClick={() => setCount(count + 1)}>{`${useContext(Theme)} ${count}`}</button>;
}
Counter.Label = () => <span>label</span>;

export const Badge = memo(({ text }: { text: string }) => <b>{text}</b>);
export const Field = forwardRef<HTMLInputElement, { name: string }>(({ name }, ref) => <input name={name} ref={ref} />);
export const Later = lazy(async () => ({ default: ({ text }: { text: string }) => <em>{text}</em> }));

export class Panel extends Component<{ title?: string; size?: number }> {
  static defaultProps = { size: 2 };
  render() {
    return <h1>{`${this.props.title} ${this.props.size}`}</h1>;
  }
}

export const formatTitle = (title: string): string => title.toUpperCase();
