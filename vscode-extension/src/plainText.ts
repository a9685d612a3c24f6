/** Makes text safe for a notification, where `[title](command:…)` in a file name or a program's output would become a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Makes text safe for a status item or a quick pick, where `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, '\\$&');
}
