package addressfile

import (
	"slices"
	"strings"
	"unicode"
)

// comparedRows is how many of the rows below it a possible header is compared with.
const comparedRows = 100

// placeholders are what people type where they have no address, and negations
// how they begin to say so, as in "no email".
var (
	placeholders = squashAll(`n/a, n/d, n/c, k. A., none, null, nil, nan, x, xx, xxx, tbd, tba, tbc, unknown, missing, pending, unavailable,
		unbekannt, fehlt, inconnu, inconnue, néant, desconocido, ninguno, sconosciuto, desconhecido, onbekend, okänd, неизвестно, なし, 无, 無, 없음`)
	negations = squashAll(`no, not, non, nicht, kein, keine, ohne, aucun, aucune, pas, sans, sin, sem, não, nessuna, senza, geen, ingen, brak, нет, без`)
)

// isPlaceholder reports whether a cell says that there is no address.
func isPlaceholder(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	return isOneOf(text, placeholders) || len(text) <= 100 && isOneOf(first, negations)
}

func hasNoLetter(text string) bool { return !strings.ContainsFunc(text, unicode.IsLetter) }

// looksLikeData tells a row that merely lacks its address from a header, by a
// number or a date in it, or by a value that comes again in its column.
func looksLikeData(r row, below []row) bool {
	if slices.ContainsFunc(r.cells, func(c cell) bool { return hasNoLetter(c.text) && strings.ContainsFunc(c.text, unicode.IsDigit) }) {
		return true
	}
	texts := make(map[cell]bool, len(r.cells))
	for _, c := range r.cells {
		texts[c] = true
	}
	return slices.ContainsFunc(below[:min(len(below), comparedRows)], func(other row) bool {
		return !slices.Equal(other.cells, r.cells) && slices.ContainsFunc(other.cells, func(c cell) bool { return texts[c] })
	})
}
