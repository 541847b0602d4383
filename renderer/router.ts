import { createRouter, createWebHashHistory, type RouteRecordRaw, type Router } from 'vue-router';

const ROUTES: RouteRecordRaw[] = [
  { path: '/', component: () => import('./library/LibraryView.vue') },
  { path: '/scenarios/:id', component: () => import('./editor/EditorView.vue') },
  { path: '/new', component: () => import('./editor/town/NewScenarioView.vue') },
  { path: '/import', component: () => import('./import/ImportView.vue') },
  { path: '/runs', component: () => import('./runs/RunsView.vue') },
  { path: '/runs/:id', component: () => import('./results/RunView.vue') },
  { path: '/compare', component: () => import('./compare/CompareView.vue') },
  { path: '/studies', component: () => import('./study/StudiesView.vue') },
  { path: '/studies/:id', component: () => import('./study/StudyView.vue') },
  { path: '/sweeps', component: () => import('./sweeps/SweepsView.vue') },
  { path: '/sweeps/:id', component: () => import('./sweeps/SweepView.vue') },
  { path: '/settings', component: () => import('./settings/SettingsView.vue') },
  { path: '/:unknown(.*)', redirect: '/' },
];

/** A view gets its `:id` as a prop, and is mounted afresh when that changes. */
export function createAppRouter(): Router {
  const routes = ROUTES.map((route) => ({ ...route, props: true }) as RouteRecordRaw);
  return createRouter({ history: createWebHashHistory(), routes });
}
