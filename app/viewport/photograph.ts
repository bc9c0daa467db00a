import { type RootState, useThree } from '@react-three/fiber';
import { useEffect } from 'react';

let currentView: (() => RootState) | null = null;

/** Lives inside the canvas, to make it reachable for pictures. */
export function Photographer(): null {
  const get = useThree((three) => three.get);
  useEffect(() => {
    currentView = get;
  }, [get]);
  return null;
}

/** The 3D view as it stands, with its labels, on the page's background. */
export function photograph(): Promise<Blob> {
  if (!currentView) return Promise.reject(new Error('there is no 3D view'));
  const { gl, scene, camera, size } = currentView();
  const picture = new OffscreenCanvas(gl.domElement.width, gl.domElement.height);
  const context = picture.getContext('2d');
  if (!context) return Promise.reject(new Error('the browser cannot draw pictures'));
  const page = getComputedStyle(document.body);
  context.fillStyle = page.backgroundColor;
  context.fillRect(0, 0, picture.width, picture.height);
  // The drawing buffer is only readable in the task that drew it.
  gl.render(scene, camera);
  context.drawImage(gl.domElement, 0, 0);
  context.scale(picture.width / size.width, picture.height / size.height);
  Object.assign(context, {
    font: `600 14px ${page.fontFamily}`,
    textAlign: 'center',
    textBaseline: 'middle',
    lineWidth: 5,
    lineJoin: 'round',
  });
  Object.assign(context, { strokeStyle: page.backgroundColor, fillStyle: page.color });
  for (const { dataset, offsetLeft, offsetTop } of document.querySelectorAll<HTMLElement>('.label:not([hidden])')) {
    context.strokeText(dataset.text ?? '', offsetLeft, offsetTop);
    context.fillText(dataset.text ?? '', offsetLeft, offsetTop);
  }
  return picture.convertToBlob();
}
