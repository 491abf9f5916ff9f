// The package's main file patches `require.extensions`, which a bundle does not have; this is the same library without that.
declare module 'handlebars/dist/cjs/handlebars.js' {
  import Handlebars from 'handlebars'
  export default Handlebars
}
