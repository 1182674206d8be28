export default function Page() {
  return <h1>Next.js asks for a folder of pages</h1>;
}
