export function RainChart({ values }: { values: number[] }) {
  const step = window.innerWidth / values.length;
  return (
    <svg>
      <polyline points={values.map((value, index) => `${index * step},${100 - value * 10}`).join(' ')} />
    </svg>
  );
}
