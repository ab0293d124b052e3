import type { Config } from "tailwindcss";

// The values are in app/globals.css, once for the light scheme and once for the dark one.
const token = (name: string) => `var(--${name})`;

/** A colour for text and icons, its tint for backgrounds, and a border to go with the tint. */
const tone = (name: string) => ({
  DEFAULT: token(name),
  soft: token(`${name}-soft`),
  border: token(`${name}-border`),
});

const config: Config = {
  content: ["./app/**/*.tsx", "./components/**/*.{ts,tsx}"],
  theme: {
    extend: {
      colors: {
        background: token("background"),
        foreground: token("foreground"),
        card: token("card"),
        muted: { DEFAULT: token("muted"), foreground: token("muted-foreground") },
        border: token("border"),
        input: token("input"),
        ring: token("primary"),
        primary: { ...tone("primary"), foreground: token("primary-foreground") },
        success: tone("success"),
        warning: tone("warning"),
        danger: tone("danger"),
      },
      fontFamily: {
        sans: ["var(--font-geist-sans)", "ui-sans-serif", "system-ui", "sans-serif"],
        mono: ["var(--font-geist-mono)", "ui-monospace", "monospace"],
      },
      boxShadow: {
        card: "0 1px 2px rgb(16 20 32 / 0.05)",
        overlay: "0 12px 32px -8px rgb(16 20 32 / 0.22), 0 2px 6px rgb(16 20 32 / 0.08)",
      },
      keyframes: {
        sweep: { from: { transform: "translateX(-100%)" }, to: { transform: "translateX(300%)" } },
      },
      animation: { sweep: "sweep 1.4s ease-in-out infinite" },
    },
  },
};

export default config;
