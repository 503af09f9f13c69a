// Follows the site's light or dark choice. It is a script of its own so that it runs before the first paint.
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function choice(): string | null {
  try {
    return localStorage.getItem('vitepress-theme-appearance');
  } catch {
    return null;
  }
}

function follow(): void {
  const isDark = choice() === 'dark' || (choice() !== 'light' && systemIsDark.matches);
  document.documentElement.classList.toggle('dark', isDark);
}

follow();
systemIsDark.addEventListener('change', follow);
addEventListener('storage', follow);
