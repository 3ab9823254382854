package admission

import (
	"archive/zip"
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// sampleAddresses are those of every sample file.
var sampleAddresses = []string{"zoe@ash.example", "jorg+choir@müller.example", "ngozi.okafor@fir.example", "d'arcy@ash.example"}

func sampleWorkbook(t *testing.T) string {
	t.Helper()
	rows := [][]string{{"Nr.", "Courriel"}}
	for i, email := range sampleAddresses {
		rows = append(rows, []string{fmt.Sprint(i), email})
	}
	return workbookOf(t, rows)
}

func inviteFromFile(by *kithtest.Actor, input kithtest.V, file string) kithtest.Result {
	by.World.T.Helper()
	return by.Upload(`mutation($input: InviteFromListInput!) { it: inviteFromList(input: $input) {
		results { invitee outcome invitation { message role { name } } } duplicates skipped { line } } }`, kithtest.V{"input": input}, "variables.input.file", file)
}

func TestEverySampleFileUploads(t *testing.T) {
	files := map[string]string{"workbook": sampleWorkbook(t)}
	names, err := filepath.Glob("../../internal/base/addressfile/testdata/[a-z]*.*")
	if err != nil || len(names) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	for _, name := range names {
		files[name] = kithtest.ReadFile(t, name)
	}
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for name, file := range files {
			t.Log(name)
			steps.UploadEmails(hana, hub, file, "").OK().Is("it.added", len(sampleAddresses)).Is("it.skipped", []any{})
			kithtest.Same(t, listedEmails(hana, hub, ""), sampleAddresses...)
			clearEmails(hana, hub)
		}

		const unclear = "Mother;Father\nida@oak.example;jon@oak.example\nkim@oak.example;\n"
		refused := steps.UploadEmails(hana, hub, unclear, "")
		kithtest.RefusedFor(t, refused, "BAD_USER_INPUT", "column")
		if got := kithtest.Extension(refused, "columns.#.header").Raw; got != `["Mother","Father"]` {
			t.Errorf("the columns offered are %s", got)
		}
		kithtest.RefusedFor(t, steps.UploadEmails(hana, hub, unclear, "Uncle"), "BAD_USER_INPUT", "column")
		kithtest.RefusedFor(t, steps.UploadEmails(hana, hub, files["workbook"][:900], ""), "BAD_USER_INPUT", "file")
		steps.UploadEmails(hana, hub, "", "").OK().Is("it.added", 0)
		steps.UploadEmails(hana, hub, unclear, "Father").OK().Is("it.skipped.#.line", []int{3})
		kithtest.Same(t, listedEmails(hana, hub, ""), "jon@oak.example")
	})
}

func TestInvitationsFromAFile(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		input := kithtest.V{"communityID": hub, "roleID": hana.Role(hub, "Guest"), "message": "Do come"}
		kithtest.RefusedFor(t, inviteFromFile(hana, input, fixture.NumberedAddresses(1001)), "LIMIT_EXCEEDED", "file")
		kithtest.RefusedFor(t, inviteFromFile(hana, kithtest.With(input, kithtest.V{"text": ana.Email}), ana.Email), "BAD_USER_INPUT", "file")
		inviteFromFile(hana, input, "Name,Email\nAna,ana@oak.example\nHana,hana@oak.example\nBo,bo at oak\nAna,ANA@oak.example\n").OK().
			Is("it.results.#.outcome", []string{"INVITED", "ALREADY_MEMBER"}).Is("it.duplicates", 1).Is("it.skipped.#.line", []int{4}).
			Is("it.results.0.invitation", kithtest.V{"message": "Do come", "role": kithtest.V{"name": "Guest"}})
		inviteFromFile(hana, input, sampleWorkbook(t)).OK().Is("it.results.#.invitee", sampleAddresses)
		inviteFromFile(hana, input, "nobody\nat all").OK().Is("it.results", []any{}).Is("it.skipped.#.line", []int{1, 2})
		hana.Community(hub, "invitations { totalCount }").Is("community.invitations.totalCount", 5)
		ana.Accept(steps.OpenInvitations(ana)[0]).OK()
	})
}

// swollenWorkbook is a small file with a sheet that unpacks to more than is allowed.
func swollenWorkbook(t *testing.T) string {
	t.Helper()
	var file strings.Builder
	archive := zip.NewWriter(&file)
	sheet, err := archive.Create("xl/worksheets/sheet1.xml")
	spaces := []byte(strings.Repeat(" ", 1<<20))
	for size := 0; err == nil && size <= addressfile.MaxUnpackedBytes; size += len(spaces) {
		_, err = sheet.Write(spaces)
	}
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestLimitsOnUploads(t *testing.T) {
	swollen := swollenWorkbook(t)
	row := "ana@oak.example," + strings.Repeat("x", 1024-17) + "\n"
	largest, longest := strings.Repeat(row, addressfile.MaxBytes/len(row)), strings.Repeat("bo@oak.example\n", addressfile.MaxRows)
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for _, file := range []string{largest + "\n", longest + "cy@oak.example\n", swollen} {
			kithtest.RefusedFor(t, steps.UploadEmails(hana, hub, file, ""), "LIMIT_EXCEEDED", "file")
		}
		kithtest.Same(t, listedEmails(hana, hub, ""))
		steps.UploadEmails(hana, hub, largest, "").OK().Is("it.added", 1)
		steps.UploadEmails(hana, hub, longest, "").OK().Is("it.added", 1).Is("it.duplicates", addressfile.MaxRows-1)
		steps.UploadEmails(hana, hub, "Name,Email\nDee,dee@oak.example\n"+strings.Repeat("Someone,none\n", 60_000), "").OK().Is("it.added", 1).Is("it.skipped.#", 60_000)
	})
}

func TestAnUploadFarPastTheLimitIsRefusedUnread(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	connection, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(w.URL, "http://"))
	if err != nil {
		t.Fatal(err)
	}
	defer connection.Close()
	_, err = fmt.Fprintf(connection, "POST /graphql HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\n"+
		"Content-Type: multipart/form-data; boundary=x\r\nContent-Length: %d\r\n\r\n", connection.RemoteAddr(), w.User("hana").Token, int64(5<<30))
	if err := errors.Join(err, connection.SetDeadline(time.Now().Add(time.Minute))); err != nil {
		t.Fatal(err)
	}
	response, err := http.ReadResponse(bufio.NewReader(connection), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), "LIMIT_EXCEEDED") {
		t.Errorf("got %d %s", response.StatusCode, body)
	}
}

func TestMalformedUploads(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.UploadEmails(w.Anonymous(), hub, hana.Email, "").Fails("UNAUTHENTICATED")
	operation := `mutation($file: Upload!) { uploadEmailList(communityID: "` + hub + `", file: $file) { added } }`
	hana.Do(operation, kithtest.V{"file": hana.Email}).Fails("BAD_USER_INPUT")
	for _, path := range []string{"query", "variables.input.file"} {
		kithtest.RefusedFor(t, hana.Upload(operation, kithtest.V{}, path, hana.Email), "BAD_USER_INPUT", "map")
	}
	part := func(name, content string) string {
		return fmt.Sprintf("--x\r\nContent-Disposition: form-data; name=%q\r\n\r\n%s\r\n", name, content)
	}
	start := part("operations", fmt.Sprintf(`{"query": %q, "variables": {"file": null}}`, operation)) + part("map", `{"0": ["variables.file"]}`)
	for _, body := range []string{"", part("operations", "{") + "--x--", start + "--x--", start + part("0", "ana@oak.example\nben@oak.exa")} {
		hana.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {"multipart/form-data; boundary=x"}}, strings.NewReader(body)).Fails("BAD_USER_INPUT")
	}
	kithtest.Same(t, listedEmails(hana, hub, ""))
}

func TestOneUploadServesSeveralFields(t *testing.T) {
	fixture.InGrove(t, func(_ *testing.T, g *fixture.Grove) {
		g.Hana.Upload(`mutation($a: ID!, $b: ID!, $file: Upload!) {
			a: uploadEmailList(communityID: $a, file: $file) { added } b: uploadEmailList(communityID: $b, file: $file) { added } }`,
			kithtest.V{"a": g.Hub, "b": g.Open}, "variables.file", fixture.NumberedAddresses(3)).OK().Is("a.added", 3).Is("b.added", 3)
	})
}

func TestAFirstRowWithNoAddressIsReported(t *testing.T) {
	fixture.InGrove(t, func(_ *testing.T, g *fixture.Grove) {
		steps.UploadEmails(g.Hana, g.Hub, "Ana,n/a\nBen,ben@oak.example\n", "").OK().Is("it.added", 1).
			Is("it.skipped", []kithtest.V{{"line": 1, "text": "Ana, n/a", "problem": "column B has no @"}})
		steps.UploadEmails(g.Hana, g.Hub, "Name,Contact\nCy,cy@oak.example\n", "").OK().Is("it.added", 1).Is("it.skipped", []any{})
	})
}
