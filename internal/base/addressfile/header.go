package addressfile

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// headerRows is how many rows of title may come before a header.
const headerRows = 30

// emailWords are the names of email itself, and addressWords what a plain
// header may add to one. A lone address column is found without them, whatever
// its language.
var (
	emailWords = squashAll(`e-mail, mail, courriel, mél, correo, correu, correio, posta elettronica, e-post, e-posta, e-posti,
		sähköposti, sposti, netfang, el. paštas, e-pasts, poczta, почта, почты, пошта, имейл, емейл, ηλεκτρονικό ταχυδρομείο,
		メール, 邮箱, 邮件, 郵箱, 郵件, 電郵, 이메일, بريد, ایمیل, דוא"ל, אימייל, ईमेल, อีเมล, thư điện tử, surel`)
	addressWords = squashAll(`addresses, address, addr, adressen, adresse, adresa, adress, adres, dirección de, dirección,
		indirizzo, endereço de, endereço, electrónico, electrònic, eletrônico, electronică, elektroniczna, osoite, cím,
		aadress, alamat, địa chỉ, your, id, адрес, электронная, электронной, електронна, эл, アドレス, 地址, 电子, 電子, 주소, ال, إلكتروني, e, i, s`)
)

// nameWords head a column of names or contacts.
var nameWords = squashAll(`name, first name, last name, full name, display name, surname, vorname, nachname, naam, nom, prénom, nombre, nome,
	namn, navn, имя, 氏名, 名前, 姓名, 이름, contact, kontakt, contacto, contatto`)

// isSureHeader reports whether a row has a word that only a header would have.
func isSureHeader(r row) bool {
	return slices.ContainsFunc(r.cells, func(c cell) bool {
		return isEmailHeader(c.text) || isOneOf(c.text, nameWords) || isOneOf(c.text, statusWords)
	})
}

// findHeader returns the index of the header row, or -1. First is the first
// row with an address.
func findHeader(rows []row, first int, columns map[int]*column) int {
	best, bestScore := -1, []int(nil)
	for i, r := range rows[:min(len(rows), headerRows)] {
		var plain, mentions, covered int
		for _, c := range r.cells {
			switch {
			case columns[c.column] == nil:
			case meantAsAddress(c.text):
				covered = -len(r.cells)
			case isEmailHeader(c.text):
				plain, mentions, covered = 1, 1, covered+1
			case namesEmail(c.text):
				mentions, covered = 1, covered+1
			default:
				covered++
			}
		}
		// Only a plain header is believed below an address, which is then part of the title.
		if covered <= 0 || i > first && plain == 0 || mentions == 0 && strings.Contains(r.source, "@") {
			continue
		}
		worded := 1
		if mentions == 0 && hasInAddressColumn(r, columns, isNoName) {
			worded = 0
		}
		// On a tie the upper row wins: the lower is then data, and gets reported.
		if score := []int{plain, min(len(r.cells), 2), worded, mentions, len(r.cells)}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = i, score
		}
	}
	return best
}

// mayBeData reports whether the best header there is may be a row of data that
// merely lacks its address.
func mayBeData(rows []row, header int, columns map[int]*column) bool {
	r := rows[header]
	upToHere := func(test func(string) bool) bool {
		return slices.ContainsFunc(rows[:header+1], func(r row) bool { return hasInAddressColumn(r, columns, test) })
	}
	switch {
	case hasInAddressColumn(r, columns, isEmailHeader):
		return false
	case hasInAddressColumn(r, columns, namesEmail):
		return upToHere(isPlaceholder)
	default:
		return upToHere(isNoName) || looksLikeData(r, rows[header+1:])
	}
}

// hasInAddressColumn reports whether a row has such a text in a column of addresses.
func hasInAddressColumn(r row, columns map[int]*column, test func(string) bool) bool {
	return slices.ContainsFunc(r.cells, func(c cell) bool { return columns[c.column] != nil && test(c.text) })
}

// isNoName reports whether a text is nothing that a column would be called.
func isNoName(text string) bool { return isPlaceholder(text) || hasNoLetter(text) }

// namesEmail takes "Work email", and not "no email".
func namesEmail(text string) bool { return mentionsEmail(text) && !isPlaceholder(text) }

// isEmailHeader reports whether a header says "email" or "email address" and no more.
func isEmailHeader(header string) bool {
	if len(header) > 100 {
		return false
	}
	header = squash(header)
	for _, word := range emailWords {
		if before, after, found := strings.Cut(header, word); found && onlyAddressWords(before) && onlyAddressWords(after) {
			return true
		}
	}
	return false
}

func onlyAddressWords(s string) bool {
	for _, word := range addressWords {
		s = strings.Replace(s, word, "", 1)
	}
	return s == ""
}

func mentionsEmail(header string) bool {
	header = squash(header[:min(len(header), 200)])
	return slices.ContainsFunc(emailWords, func(word string) bool { return strings.Contains(header, word) })
}

// squash keeps letters and digits, in lower case and without accents.
func squash(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(s))
}

func squashAll(list string) []string {
	words := strings.Split(list, ",")
	for i, word := range words {
		words[i] = squash(word)
	}
	return words
}
