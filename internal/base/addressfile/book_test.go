package addressfile_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/base/addressfile"
)

func card(lines ...string) string {
	return "BEGIN:VCARD\n" + strings.Join(lines, "\n") + "\nEND:VCARD\n"
}

func TestEveryContactIsAccountedFor(t *testing.T) {
	check(t, [][2]string{
		{card("FN:Ana", "TEL:555") + card("EMAIL:b@@"), "b !1"},
		{card("EMAIL:a@@") + "BEGIN:VCARD\nEMAIL:b@x.exa", "a !4"},
		{"BEGIN:VCARD\nEMAIL:b@x.exa\n" + card("EMAIL:a@@"), "a !1"},
		{card("AGENT:", card("EMAIL:secretary@@"), "EMAIL:a@@"), "a"},
		{card("EMAIL;QUOTED-PRINTABLE;CHARSET=ISO-8859-1:jos=E9@@"), "josé"},
		{card("EMAIL:mailto:a@@", "EMAIL:"), "a"},
		{"Here you are:\n" + card("EMAIL:a@@") + "b@@", "a !5"},
		{"dn: cn=Choir\nmember: cn=Ana,mail=z@@\n\ndn: cn=Ana\nmail;lang-en: a@@", "a !1"},
		{"dn: cn=Ana\nmail:: ***\n\ndn: cn=Ben\nmail:< file:///b@@", "!2 !5"},
		{"dn: cn=Ana\nchangetype: modify\ndelete: mail\nmail: a@@\n\ndn: cn=Ben\nchangetype: add\nmail: b@@", "b !1"},
	})
	warns(t, card("EMAIL:a@@", "EMAIL:b@@"), "a b", "several addresses")
	warns(t, "dn: cn=Ana\nmail: a@@\nmozillaSecondEmail: b@@", "a b", "several addresses")
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	for file, name := range map[string]string{
		"BEGIN:VCALENDAR\nATTENDEE:mailto:a@x.example":                              "iCalendar",
		`<?xml version="1.0"?><c:contact><c:Address>a@x.example</c:Address>`:        "Windows contact",
		`<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><text>a@x.example`:        "xCard",
		`["vcard", [["email", {}, "text", "a@x.example"]]]`:                         "jCard",
		"[\n {\"email\": \"a@x.example\"}]":                                         "JSON",
		"<!DOCTYPE html><td>o&#39;neil@x.example</td>":                              "web page",
		"# abook addressbook file\n[0]\nemail=a@x.example":                          "abook",
		`// <!-- <mdb:mork:z v="1.4"/> -->`:                                         "Thunderbird",
		"SQLite format 3\x00":                                                       "SQLite",
		"!BDN a@x.example":                                                          "Outlook",
		"From: a@x.example\nMIME-Version: 1.0\n\nb@x.example":                       "mail message",
		zipped(t, map[string]string{"content.xml": "", "mimetype": ""}):             "OpenDocument",
		zipped(t, map[string]string{"word/document.xml": ""}):                       "Word",
		zipped(t, map[string]string{"xl/workbook.bin": ""}):                         "xlsb",
		zipped(t, map[string]string{"Index/Document.iwa": ""}):                      "Numbers",
		zipped(t, map[string]string{"Contacts/all.vcf": card("EMAIL:a@x.example")}): "zip archive",
	} {
		if list, err := read(file, ""); !errors.Is(err, addressfile.ErrUnreadable) || !strings.Contains(err.Error(), name) {
			t.Errorf("%s gave %q, %v", name, summary(list), err)
		}
	}
}
