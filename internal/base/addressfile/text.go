package addressfile

import (
	"iter"
	"slices"
	"strings"
)

// parseText splits a decoded text into rows and cells.
func parseText(text string) (sheet, error) {
	separator, text := cutSeparatorHint(markFolds(text))
	if separator == "" {
		separator = detectSeparator(text)
	}
	rows, err := splitRows(text, separator)
	return sheet{separator: separator, rows: rows}, err
}

// cutSeparatorHint takes off the first line by which Excel names the separator, if there is one.
// Its line end stays, so that lines keep their numbers.
func cutSeparatorHint(text string) (separator, rest string) {
	if first, _, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") {
		return first[4:], text[len(first):]
	}
	return "", text
}

var separators = []string{",", ";", "\t", "|"}

// detectSeparator picks the separator that divides the most rows, and leaves the
// most addresses with nothing else in their cell. The first alone would be misled
// by "Lee, Cy" and "12,50", and the second by john,smith@oak.example.
func detectSeparator(text string) string {
	start := strings.LastIndexByte(text[:max(strings.IndexByte(text, '@'), 0)], '\n') + 1
	start = strings.LastIndexByte(text[:max(start-1, 0)], '\n') + 1 // The line above may be a header.
	sample := text[start:min(len(text), start+1<<15)]
	var best string
	var bestScore []int
	for _, separator := range separators {
		rows, _ := splitRows(sample, separator) // too short to pass a limit
		var divided, addresses, addressCells, cells int
		for _, r := range rows {
			cells += len(r.cells)
			if r.width > 1 {
				divided++
			}
			for _, c := range r.cells {
				if n := cleanAddresses(c.text); n > 0 {
					addresses += n
					addressCells++
				}
			}
		}
		if score := []int{divided + addresses, divided, addressCells, cells}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = separator, score
		}
	}
	return best
}

func cleanAddresses(text string) (n int) {
	for e := range entries(text) {
		if e.key == "" || e.amongWords {
			return 0
		}
		n++
	}
	return n
}

// splitRows returns the rows of a text, unless they are too many.
func splitRows(text, separator string) ([]row, error) {
	var rows []row
	var spent budget
	for r := range rowsOf(text, separator) {
		if spent.cells += len(r.cells); spent.cells > maxCells {
			return nil, errTooManyCells
		}
		if err := spent.addRow(); err != nil {
			return nil, err
		}
		rows = append(rows, r)
	}
	return rows, nil
}

// rowsOf is not encoding/csv, which either stops at a stray quote or lets it
// swallow the rows that follow, and cannot read `"Lee, Cy" <cy@elm.example>`.
// It stops taking in a row's cells once they are more than a whole file may have.
func rowsOf(whole, separator string) iter.Seq[row] {
	return func(yield func(row) bool) {
		text, line, stops := whole, 1, separator+"\n"
		for text != "" {
			r, start := row{line: line}, text
			for more := true; more; r.width++ {
				value, length := cutCell(text, stops)
				more = strings.HasPrefix(text[length:], separator)
				text = text[min(length+1, len(text)):]
				if value = tidy(value); value != "" && len(r.cells) <= maxCells {
					r.cells = append(r.cells, cell{r.width, value})
				}
			}
			r.source = strings.TrimSuffix(start[:len(start)-len(text)], "\n")
			line += 1 + strings.Count(r.source, "\n") + strings.Count(r.source, foldMark)
			isRow := len(r.cells) > 1 || len(r.cells) == 1 && !isBlank(r.cells[0].text)
			if isRow && !yield(r) {
				return
			}
		}
	}
}

// isBlank recognizes a line of nothing but separators, and the lines around a list copied from a chat.
func isBlank(text string) bool {
	return strings.Trim(text, ",;|") == "" || strings.HasPrefix(text, "```") && !strings.ContainsAny(text, "@. ")
}

// cutCell returns the first cell of text and its length there.
func cutCell(text, stops string) (value string, length int) {
	stopAfter := func(i int) int {
		if n := strings.IndexAny(text[i:], stops); n >= 0 {
			return i + n
		}
		return len(text)
	}
	length = stopAfter(0)
	opening := strings.IndexByte(text[:length], '"')
	if opening < 0 || tidy(text[:opening]) != "" {
		return text[:length], length
	}
	closing := closingQuote(text, opening+1)
	if closing < 0 {
		return text[:length], length
	}
	inside, end := text[opening+1:closing], stopAfter(closing+1)
	switch {
	case tidy(text[closing+1:end]) == "":
		return strings.ReplaceAll(inside, `""`, `"`), end
	case !strings.Contains(inside, "\n") && !strings.Contains(inside, "@"):
		return text[:end], end
	}
	return text[:length], length
}

func closingQuote(text string, from int) int {
	for {
		n := strings.IndexByte(text[from:], '"')
		if n < 0 {
			return -1
		}
		if !strings.HasPrefix(text[from+n:], `""`) {
			return from + n
		}
		from += n + 2
	}
}
