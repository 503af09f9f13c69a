import { defineConfig, type MarkdownOptions } from 'vitepress';
import { areas } from '../../scripts/site/areas.js';
import { exampleList } from '../../scripts/site/example-list.js';
import { addHovers, twoslash } from './hovers.js';
import { linkToFiles, renderForSearch } from './markdown.js';

const guide = [
  {
    text: 'Learn',
    items: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Concepts', link: '/concepts' },
      { text: 'Recipes', link: '/recipes' },
      { text: 'Sequences', link: '/sequences' },
      { text: 'Text', link: '/text' },
      { text: 'Records and unions', link: '/records' },
      { text: 'Testing types', link: '/testing-types' },
      { text: 'Parsing', link: '/parsing' },
      { text: 'Strict checks', link: '/strict' },
      { text: 'Using the playground', link: '/using-the-playground' },
      { text: 'Publishing a library', link: '/publishing' },
      { text: 'Fine points', link: '/fine-points' },
    ],
  },
  {
    text: 'Costs',
    items: [
      { text: 'Limits', link: '/limits' },
      { text: 'Performance', link: '/performance' },
    ],
  },
  {
    text: 'Coming from',
    items: [
      { text: 'type-fest and Remeda', link: '/from-type-fest' },
      { text: 'HOTScript', link: '/from-hotscript' },
      { text: 'Boost', link: '/from-boost' },
    ],
  },
];

const examples = exampleList.map(({ name, title }) => ({ text: title, link: `/examples/${name}` }));
const reference = areas.map(({ folder, title }) => ({ text: title, link: `/reference/${folder}` }));

export default defineConfig({
  title: 'typefold',
  description: 'Boost.MPL and Boost.Fusion for TypeScript',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  // The playground is an app of its own, and no page.
  ignoreDeadLinks: [/^\/playground\//],
  markdown: {
    // The transformer is typed for a later Shiki than VitePress has. The browser tests check that it works.
    codeTransformers: [twoslash] as MarkdownOptions['codeTransformers'],
    config: (md) => md.use(addHovers).use(linkToFiles),
  },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      { text: 'Guide', link: '/tutorial', activeMatch: '^/[^/]+$' },
      { text: 'Examples', link: '/examples/', activeMatch: '^/examples/' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground/index.html', target: '_self' },
      { text: 'Exercises', link: '/playground/exercises.html', target: '_self' },
    ],
    sidebar: {
      '/': guide,
      '/examples/': [{ text: 'Examples', link: '/examples/', items: examples }],
      '/reference/': [{ text: 'Reference', link: '/reference/', items: reference }],
    },
    search: { provider: 'local', options: { _render: renderForSearch } },
  },
});
