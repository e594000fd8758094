export default { base: './', build: { rolldownOptions: { input: ['index.html', 'taxonium.html'] } } };
