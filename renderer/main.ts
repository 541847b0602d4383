import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './theme/index.css';
import App from './App.vue';
import { useLibraryState } from './library/library-state.ts';
import { createAppRouter } from './router.ts';
import { useAppearance } from './theme/appearance.ts';
import { useToasts } from './ui/toasts.ts';

const app = createApp(App).use(createPinia());
const router = createAppRouter();

function report(error: unknown): void {
  console.error(error);
  useToasts().failure(error);
}

app.config.errorHandler = report;
router.onError(report);

// Charts measure their text once, and a page drawn in the wrong theme would flash.
await Promise.all([
  document.fonts.load('1em "Inter Variable"'),
  useAppearance().load(),
  useLibraryState().load(),
]).catch(report);

app.use(router).mount('#app');
