export function Logo() {
  return (
    <span className="inline-flex items-center gap-2.5 font-semibold tracking-tight whitespace-nowrap">
      <svg viewBox="0 0 28 28" className="size-7" aria-hidden>
        <rect width="28" height="28" rx="7" className="fill-primary" />
        <path
          d="M7 9h14M7 14h7M7 19h4m4-.5 2.5 2.5 4.5-6"
          className="fill-none stroke-primary-foreground stroke-2"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
      Smart CSV Import
    </span>
  );
}
