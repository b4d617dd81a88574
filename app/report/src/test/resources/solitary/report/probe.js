// Runs before the page's own scripts, and replaces the page with a line for each fault and each saved plot.
const lines = [];
addEventListener('error', event => lines.push('error ' + event.message));
addEventListener('securitypolicyviolation', event => lines.push('request ' + event.blockedURI));
addEventListener('click', event => event.preventDefault());
addEventListener('load', async () => {
  for (const link of document.querySelectorAll('figure > a[download$=".png"]')) {
    link.click();
    const image = new Image();
    await new Promise(done => Object.assign(image, { onload: done, onerror: done, src: link.href }));
    const context = new OffscreenCanvas(300, 300).getContext('2d');
    context.drawImage(image, 0, 0, 300, 300);
    const pixels = context.getImageData(0, 0, 300, 300).data;
    let coloured = 0;
    for (let i = 0; i < pixels.length; i += 4) {
      const rgb = pixels.subarray(i, i + 3);
      coloured += Math.max(...rgb) - Math.min(...rgb) > 60 ? 1 : 0;
    }
    lines.push((link.href.startsWith('data:image/png') && coloured > 20 ? 'drawn ' : 'blank ') + link.download);
  }
  performance.getEntriesByType('resource').forEach(entry => lines.push('request ' + entry.name));
  document.documentElement.textContent = 'BEGIN\n' + lines.join('\n') + '\nEND';
});
