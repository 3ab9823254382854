package addressfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\v", "\n", "\f", "\n",
	"\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// decode returns a text file as UTF-8 with \n for every line end. A character
// that cannot be decoded for certain becomes U+FFFD.
func decode(data string) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		var err error
		data, err = wide.NewDecoder().String(data)
		if err != nil {
			return "", unreadable("damaged")
		}
	}
	// DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
	data = strings.TrimRight(strings.TrimPrefix(data, "\ufeff"), "\x00\x1a")
	// A stray zero byte spoils only its own cell.
	if strings.Count(data, "\x00") > 2+len(data)/1000 {
		return "", unreadable("not text, or mixes encodings: it is full of zero bytes")
	}
	return lineEnds.Replace(decodeCodePage(data)), nil
}

// wideEncoding recognizes UTF-16 and UTF-32 by their mark, or else by the zero
// bytes that come with every ASCII character.
func wideEncoding(data string) encoding.Encoding {
	switch {
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(data, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case strings.HasPrefix(data, "\xff\xfe"), strings.HasPrefix(data, "\xfe\xff"):
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	}
	var little, big int
	sample := data[:min(len(data), 1<<16)]
	for i := 0; i+1 < len(sample); i += 2 {
		switch first, second := sample[i], sample[i+1]; {
		case first != 0 && second == 0:
			little++
		case first == 0 && second != 0:
			big++
		}
	}
	switch enough := len(sample)/20 + 1; {
	case little > enough && little > 4*big:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	case big > enough && big > 4*little:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	}
	return nil
}

// tidy removes invisible characters, and undoes what word processors and East
// Asian keyboards do to spaces and punctuation.
func tidy(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf && r != '\r':
			return r
		case r == '\r':
			return '\n'
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point):
			return -1
		case '！' <= r && r <= '～':
			return r - '！' + '!'
		case r == '‘', r == '’':
			return '\''
		case strings.ContainsRune("“”„«»", r):
			return '"'
		case r == '‐', r == '‑':
			return '-'
		case r == '、', r == '،':
			return ','
		}
		return r
	}, text))
}
