neale-ball: {title: Neale's ball token instrument, family: neale, book: india, tokens: 36}
neale-tablet: {title: Neale's tablet token instrument, family: neale, book: india, tokens: 40}
