export interface Hour {
  hour: number;
  rainMm: number;
}

export async function fetchForecast(city: string): Promise<Hour[]> {
  const response = await fetch(`https://weather.example/hourly/${encodeURIComponent(city)}`);
  if (!response.ok) throw new Error(`The weather service answered ${response.status}`);
  return response.json();
}
