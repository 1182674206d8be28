import { fetchForecast } from './forecast';

const DRIZZLE_MM = 0.5;

export async function adviseCommute(city: string, leavingAt: number): Promise<string> {
  const hours = await fetchForecast(city).catch(() => []);
  const departure = hours.find(({ hour }) => hour === leavingAt);
  if (!departure) return 'No forecast: look out of the window.';
  return departure.rainMm > DRIZZLE_MM ? 'Take the tram.' : 'Take the bike.';
}
