neale-ball: {title: Neale's ball token instrument, family: neale, book: india, tokens: 36, phrases: [line-clear, token]}
neale-tablet: {title: Neale's tablet token instrument, family: neale, book: india, tokens: 40, phrases: [line-clear, token]}
