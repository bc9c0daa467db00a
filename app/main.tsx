import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startScene } from './scene/start.ts';
import { App } from './shell/App.tsx';
import './ui/base.css';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
void startScene();
