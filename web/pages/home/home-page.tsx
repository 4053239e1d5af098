export function HomePage() {
  return <h1>wattwhen</h1>;
}
