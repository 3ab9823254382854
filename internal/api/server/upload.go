package server

import (
	"bytes"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
)

// maxUploadBody leaves room beside the largest file for the operation and the parts' headers.
const maxUploadBody = addressfile.MaxBytes + maxBodyBytes

func (s *Server) uploadTransports() []graphql.Transport {
	return []graphql.Transport{uploadTransport{s}}
}

// uploadTransport follows the GraphQL multipart request specification, for one
// operation with at most one file. gqlgen's own answers mistakes with no code.
type uploadTransport struct{ server *Server }

func (uploadTransport) Supports(r *http.Request) bool {
	return r.Method == http.MethodPost && contentType(r) == "multipart/form-data"
}

func (t uploadTransport) Do(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor) {
	file := &spool{}
	defer file.discard()
	params, err := readUpload(w, r, file)
	if err != nil {
		t.server.refuse(w, r, err)
		return
	}
	t.server.execute(w, r, executor, params)
}

func tooLarge() error {
	return fault.Limit("file", "A file takes at most %d MiB. Split it, or remove the columns that hold no addresses.", addressfile.MaxBytes>>20)
}

// unreadableUpload is the refusal for a body that could not be read any further.
func unreadableUpload(err error, wanted string) error {
	if _, tooLong := errors.AsType[*http.MaxBytesError](err); tooLong {
		return tooLarge()
	}
	return fault.New(fault.BadUserInput, "The upload lacks %s, or was cut short. Send the parts operations, map and the file, in that order.", wanted)
}

func readUpload(w http.ResponseWriter, r *http.Request, file *spool) (*graphql.RawParams, error) {
	if err := engine.From(r.Context()).Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	if r.ContentLength > maxUploadBody {
		return nil, tooLarge()
	}
	r.Body = http.MaxBytesReader(w, r.Body, maxUploadBody)
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, unreadableUpload(err, "a boundary")
	}
	params := &graphql.RawParams{}
	if err := readJSONPart(parts, "operations", params); err != nil {
		return nil, err
	}
	params.Headers = nil
	var paths map[string][]string
	if err := readJSONPart(parts, "map", &paths); err != nil {
		return nil, err
	}
	if len(paths) > 1 {
		return nil, fault.Limit("map", "A request takes one file. Send each of the others in its own.")
	}
	for name, places := range paths {
		part, err := parts.NextPart()
		if err != nil || part.FormName() != name {
			return nil, unreadableUpload(err, "the file that map names")
		}
		upload, err := file.fill(part)
		if err != nil {
			return nil, err
		}
		if len(places) != 1 || !placeUpload(params.Variables, places[0], upload) {
			return nil, fault.Input("map", "map must give the file one place among the variables, such as variables.file.")
		}
	}
	return params, nil
}

func readJSONPart(parts *multipart.Reader, name string, into any) error {
	part, err := parts.NextPart()
	if err != nil || part.FormName() != name {
		return unreadableUpload(err, "the part "+name)
	}
	data, err := io.ReadAll(io.LimitReader(part, maxBodyBytes+1))
	if err != nil {
		return unreadableUpload(err, "the part "+name)
	}
	if len(data) > maxBodyBytes {
		return fault.Limit(name, "The part %s takes at most 1 MiB. Send less.", name)
	}
	return decode("The part "+name, data, into)
}

// placeUpload puts the upload at a path such as variables.input.file. No argument
// takes a list of files, so the path leads through objects alone.
func placeUpload(variables map[string]any, path string, upload graphql.Upload) bool {
	path, ok := strings.CutPrefix(path, "variables.")
	for ok && variables != nil {
		name, rest, deeper := strings.Cut(path, ".")
		if !deeper {
			variables[name] = upload
			return true
		}
		variables, ok = variables[name].(map[string]any)
		path = rest
	}
	return false
}

// A spool holds an uploaded file. A large one goes to disk, so that uploads
// which wait their turn, or are slow to arrive, take no memory.
type spool struct{ temporary *os.File }

func (s *spool) fill(part *multipart.Part) (upload graphql.Upload, err error) {
	head, err := io.ReadAll(io.LimitReader(part, maxBodyBytes))
	if err != nil {
		return upload, unreadableUpload(err, "the end of the file")
	}
	upload = graphql.Upload{File: bytes.NewReader(head), Filename: part.FileName(), Size: int64(len(head))}
	if len(head) < maxBodyBytes {
		return upload, nil
	}
	s.temporary, err = os.CreateTemp("", "kith-upload-")
	if err != nil {
		return upload, err
	}
	upload.Size, err = io.Copy(s.temporary, io.LimitReader(io.MultiReader(upload.File, part), addressfile.MaxBytes+1))
	if _, ofDisk := errors.AsType[*os.PathError](err); ofDisk {
		return upload, err
	} else if err != nil {
		return upload, unreadableUpload(err, "the end of the file")
	}
	if upload.Size > addressfile.MaxBytes {
		return upload, tooLarge()
	}
	upload.File = io.NewSectionReader(s.temporary, 0, upload.Size)
	return upload, nil
}

func (s *spool) discard() {
	if s.temporary != nil {
		_ = s.temporary.Close()
		_ = os.Remove(s.temporary.Name())
	}
}
