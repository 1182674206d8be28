export function DeliveryMap({ address, zoom }) {
  const query = new URLSearchParams({ address, zoom, scale: window.devicePixelRatio });
  return <iframe title="Delivery address" src={`https://maps.example/embed?${query}`} />;
}
