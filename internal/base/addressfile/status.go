package addressfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	statusWords = squashAll(`status, state, standing, decision, membership, rsvp, statut, état, estado, stato, situação, статус, 状態, 状态, 상태`)
	// refusedWords say plainly that someone does not belong, or not yet.
	refusedWords = squashAll(`banned, blocked, pending, rejected, declined, denied, refused, removed, revoked, suspended, inactive, disabled,
		deactivated, unsubscribed, cleaned, expired, lapsed, cancelled, canceled, deleted, withdrawn, left, former, resigned, terminated,
		deceased, waitlist, waitlisted, unapproved, awaiting, ex, gesperrt, abgelehnt, ausstehend, inaktiv, ausgetreten, gekündigt, banni, bloqué, refusé,
		attente, inactif, radié, bloqueado, rechazado, pendiente, inactivo, bloccato, rifiutato, attesa, inattivo, recusado,
		pendente, inativo, geblokkeerd, afgewezen, inactief, opgezegd, заблокирован, отклонён`)
	// admittedWords say that someone belongs, and roleWords in what capacity.
	admittedWords = squashAll(`active, accepted, approved, enabled, subscribed, member, attending, aktiv, actif, activo, attivo, ativo, actief`)
	roleWords     = squashAll(`owner, manager, admin, moderator, current, confirmed, paid`)
	yesWords      = squashAll(`yes, y, true, 1, x, ja, wahr, oui, vrai, sí, sim`)
	noWords       = squashAll(`no, n, false, 0, nein, falsch, non, faux, nee, não, baja`)
	// flagPrefix is what the header of a yes-or-no column may begin with, as in "accountEnabled".
	flagPrefix = regexp.MustCompile(`(?i)^(is|account|user)`)
	// wordPattern finds the words of "pending_approval" and "PendingApproval" alike.
	wordPattern = regexp.MustCompile(`\p{Lu}*[\p{Ll}\pM]+|\pL+`)
)

// A statusColumn says of each row whether the person belongs.
type statusColumn struct {
	index   int
	header  string
	refuses func(value string) bool
	// mixed is set if some of its values are understood, so that one which is not deserves a warning.
	mixed bool
}

// statusColumns finds the columns headed like "Group status", and those of yes
// and no that are headed like "Banned" or "Active".
func (t *table) statusColumns() (columns []statusColumn) {
	// Each row is tried against each column, and no real table has more than a few.
	const most = 10
	for _, heading := range t.headings {
		s := statusColumn{index: heading.column, header: excerpt(heading.text)}
		switch flag := flagPrefix.ReplaceAllString(heading.text, ""); {
		case len(columns) == most:
			return columns
		case isOneOf(flag, refusedWords):
			s.refuses = func(value string) bool { return isOneOf(value, yesWords) }
		case isOneOf(flag, admittedWords):
			s.refuses = func(value string) bool { return isOneOf(value, noWords) }
		case slices.ContainsFunc(wordsOf(heading.text), isStatusWord):
			// "No" refuses under "RSVP", and not under "Status updates".
			plain := isOneOf(heading.text, statusWords)
			s.refuses = func(value string) bool {
				return isRefusal(value) || plain && isOneOf(value, noWords) && !hasNoLetter(value)
			}
			s.mixed = slices.ContainsFunc(t.rows, func(r row) bool { return s.refuses(r.at(s.index)) || isAdmission(r.at(s.index)) })
		default:
			continue
		}
		columns = append(columns, s)
	}
	return columns
}

// refusedByStatus returns why a row's status keeps it out, or "". It warns of a
// status that it cannot judge.
func (c *collector) refusedByStatus(r row) (problem string) {
	for _, s := range c.statuses {
		if value := r.at(s.index); s.refuses(value) {
			return fmt.Sprintf("its %q is %q", s.header, excerpt(value))
		}
	}
	for _, s := range c.statuses {
		if value := r.at(s.index); s.mixed && value != "" && !isAdmission(value) {
			c.warn("Line %d is taken, though it is not known what its status %q means.", r.line, excerpt(value))
		}
	}
	for _, other := range r.cells {
		if isOneOf(other.text, refusedWords) {
			c.warn(`Line %d says %q, and is taken all the same. To skip such rows, head that column "Status".`, r.line, other.text)
		}
	}
	return ""
}

// wordsOf returns the words of a short text, squashed.
func wordsOf(text string) []string {
	words := wordPattern.FindAllString(text[:min(len(text), 100)], -1)
	for i, word := range words {
		words[i] = squash(word)
	}
	return words
}

// isStatusWord takes compounds such as "Mitgliedsstatus" too.
func isStatusWord(word string) bool {
	return slices.Contains(statusWords, word) || strings.HasSuffix(word, "status")
}

// isRefusal reports whether a status has a word that refuses, as in "Member
// (suspended)", or denies one that admits, as in "no longer active".
func isRefusal(value string) bool {
	denied, justDenied := false, false
	for _, word := range wordsOf(value) {
		if !justDenied && slices.Contains(refusedWords, word) || (denied || justDenied) && slices.Contains(admittedWords, word) {
			return true
		}
		justDenied = slices.Contains(negations, word)
		denied = denied || justDenied && word != "non" // A non-voting member is a member.
	}
	return isOneOf(value, refusedWords)
}

func isAdmission(value string) bool {
	return isOneOf(value, admittedWords) || isOneOf(value, roleWords) || isOneOf(value, yesWords) && !hasNoLetter(value)
}

// isOneOf compares a text with words that have been squashed.
func isOneOf(text string, words []string) bool {
	return text != "" && len(text) <= 100 && slices.Contains(words, squash(text))
}
