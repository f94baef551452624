// A page that takes the window for its own.
export default {
  data: () => ({ offset: 0, isAtEnd: false, width: 0, keys: '', handled: '' }),
  mounted() {
    this.draw()
    window.onresize = this.draw
    window.addEventListener('scroll', () => {
      const { scrollTop, scrollHeight } = document.documentElement
      this.offset = window.scrollY
      this.isAtEnd = scrollTop + window.innerHeight >= scrollHeight - 1
    })
    window.addEventListener('keydown', ({ key }) => (this.keys = key))
    document.onkeyup = ({ key }) => void (this.handled = key)
  },
  methods: {
    draw() {
      this.width = this.$el.clientWidth
    },
    scroll: (top) => window.scrollTo(0, top),
  },
  template: `
    <div style="height: 3000px">
      <div style="position: sticky; top: 0">
        <h1>Long</h1>
        <p>Scrolled by {{ offset }}{{ isAtEnd ? ', to the end' : '' }}.</p>
        <p>Keys [{{ keys }}] [{{ handled }}]</p>
        <p :style="{ width: width + 'px' }">Chart</p>
        <button v-for="top in [0, 500, 9000]" @click="scroll(top)">To {{ top }}</button>
      </div>
    </div>`,
}
