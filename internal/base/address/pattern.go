package address

import (
	"errors"
	"strings"
)

// NormalizePattern returns the key of an address pattern such as
// eng-*@oak.example or *@*.oak.example, for [Match] against address keys. A
// pattern with no * gets the key of that address.
func NormalizePattern(s string) (string, error) {
	if !strings.Contains(s, "*") {
		return Normalize(s)
	}
	local, domain, err := cut(s)
	if err != nil {
		return "", err
	}
	local, err = normalizeLocal(local)
	if err != nil {
		return "", err
	}
	domain, err = normalizeDomainPattern(domain)
	if err != nil {
		return "", err
	}
	return join(local, domain)
}

// NormalizePathPattern returns the key of a pattern for the part before the @,
// such as eng-*, for [Match] against the first result of [Split].
func NormalizePathPattern(s string) (string, error) {
	s, err := trim(s)
	if err != nil {
		return "", err
	}
	if strings.Contains(s, "@") {
		return "", errors.New("it contains @; give only the part before it")
	}
	s, err = normalizeLocal(s)
	if err != nil {
		return "", err
	}
	if len(s) > MaxLength {
		return "", errTooLong
	}
	return s, nil
}

func normalizeDomainPattern(domain string) (string, error) {
	labels := strings.Split(domain, ".")
	for i, label := range labels {
		err := checkCharacters(strings.ReplaceAll(label, "*", ""))
		switch {
		case err != nil:
		case !strings.Contains(label, "*"):
			labels[i], err = encode(label)
		case isASCII(label):
			labels[i] = strings.ToLower(label)
		default:
			// Punycode moves letters around, so part of a label matches nothing.
			err = errors.New("* cannot stand for part of an international name")
		}
		if err != nil {
			return "", err
		}
	}
	domain = strings.Join(labels, ".")
	if !strings.ContainsAny(domain, ".*") {
		return "", errors.New("the domain has no ending such as .org")
	}
	return domain, checkLabels(domain)
}

// Match reports whether the whole of text fits pattern, in which * stands for
// any run of characters, or none. It never backtracks and does not allocate.
func Match(pattern, text string) bool {
	piece, pattern, wild := strings.Cut(pattern, "*")
	if !wild {
		return piece == text
	}
	text, ok := strings.CutPrefix(text, piece)
	for ok {
		piece, pattern, wild = strings.Cut(pattern, "*")
		if !wild {
			return strings.HasSuffix(text, piece)
		}
		// The earliest place for a piece leaves the most room for the rest.
		_, text, ok = strings.Cut(text, piece)
	}
	return false
}
