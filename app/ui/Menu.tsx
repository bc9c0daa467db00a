import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

export function Menu({
  label,
  icon: Icon,
  pressed,
  wordless,
  children,
}: {
  label: string;
  icon?: LucideIcon;
  pressed?: boolean;
  wordless?: boolean;
  children: ReactNode;
}) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className={pressed ? 'tool primary' : 'tool'} aria-label={label} title={wordless ? label : undefined}>
        {Icon && <Icon size={18} aria-hidden />}
        {!wordless && <span>{label}</span>}
        {!Icon && <ChevronDown size={14} aria-hidden />}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="floating menu" align="start" sideOffset={4}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem({ label, note, ...rest }: { label: string; note?: string; disabled?: boolean; onSelect: () => void }) {
  return (
    <DropdownMenu.Item {...rest}>
      {label}
      <span className="soft" aria-hidden>
        {note}
      </span>
    </DropdownMenu.Item>
  );
}

export const MenuRule = DropdownMenu.Separator;
