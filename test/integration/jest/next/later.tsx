export default function Later() {
  return <b>now</b>;
}
