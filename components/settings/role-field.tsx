import { ROLE_TEXTS } from "./role-texts";

export function RoleField({ of }: { of: "person" | "key" }) {
  return (
    <fieldset className="space-y-2">
      <legend className="text-[13px] font-medium">Role</legend>
      {Object.entries(ROLE_TEXTS).map(([role, texts]) => (
        <label
          key={role}
          className="flex cursor-pointer gap-3 rounded-lg border px-3 py-2.5 has-checked:border-primary-border has-checked:bg-primary-soft"
        >
          <input
            type="radio"
            name="role"
            value={role}
            defaultChecked={role === "uploader"}
            className="mt-0.5 size-4 shrink-0 accent-primary"
          />
          <span>
            <span className="block font-medium">{texts.label}</span>
            <span className="block text-[13px] text-muted-foreground">{texts[of]}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
