-- A mix of what SQLite does. Nothing here depends on the clock or on chance.
PRAGMA page_size = 1024;
PRAGMA cache_size = 50;
PRAGMA synchronous = OFF;
PRAGMA auto_vacuum = INCREMENTAL;
PRAGMA foreign_keys = ON;

CREATE TABLE noise(i INTEGER PRIMARY KEY, r INTEGER);
WITH RECURSIVE s(i, r) AS (SELECT 1, 42 UNION ALL SELECT i + 1, (r * 1103515245 + 12345) % 2147483648 FROM s LIMIT 20000)
INSERT INTO noise SELECT i, r >> 4 FROM s;

CREATE TABLE customer(id INTEGER PRIMARY KEY, name TEXT UNIQUE COLLATE NOCASE, region TEXT, profile TEXT,
                      initial TEXT AS (upper(substr(name, 1, 1))));
CREATE TABLE sale(id INTEGER PRIMARY KEY AUTOINCREMENT, customer REFERENCES customer ON DELETE CASCADE,
                  day TEXT, units INTEGER CHECK (units > 0), price REAL, note BLOB);
CREATE TABLE total(region TEXT, month TEXT, units INTEGER, PRIMARY KEY (region, month DESC)) WITHOUT ROWID, STRICT;
CREATE TRIGGER add_up AFTER INSERT ON sale BEGIN
    INSERT INTO total SELECT region, substr(new.day, 1, 7), new.units FROM customer WHERE id = new.customer
    ON CONFLICT DO UPDATE SET units = units + excluded.units;
END;

BEGIN;
INSERT INTO customer SELECT i, char(97 + r % 26, 224 + r % 20, 0x4e00 + r % 99) || printf('%x-%d', r, i),
    'region ' || (r % 7), json_object('age', r % 80, 'tags', json_array(r % 3, 't' || (r % 5), r / 8.0, NULL))
FROM noise WHERE i <= 800;
INSERT INTO sale(customer, day, units, price, note)
SELECT 1 + r % 800, date('2019-12-25', (r % 900) || ' days'), 1 + r % 17, r % 10000 / 16.0,
    CASE WHEN i % 97 = 0 THEN zeroblob(r % 5000) WHEN i % 3 THEN CAST(hex(r) AS BLOB) END FROM noise;
COMMIT;
CREATE INDEX by_customer ON sale(customer, day DESC);
CREATE INDEX large ON sale(units * price) WHERE units > 10;
ANALYZE;

-- Joins, groups, sets and windows.
SELECT * FROM total;
SELECT region, count(*), sum(units), avg(price), min(day), max(length(note)), count(DISTINCT initial)
FROM sale JOIN customer ON customer.id = customer GROUP BY 1 HAVING count(*) > 10 ORDER BY 3 DESC;
SELECT name, (SELECT max(day) FROM sale WHERE customer = c.id) FROM customer c
WHERE EXISTS (SELECT 1 FROM sale WHERE customer = c.id AND price > 620) ORDER BY name;
SELECT count(*), count(c.id), count(n.i) FROM customer c FULL JOIN (SELECT * FROM noise LIMIT 900) n ON n.r % 1500 = c.id;
SELECT id FROM sale WHERE units > 10 AND units * price BETWEEN 9000 AND 9100 OR customer IN (3, 5, 799) ORDER BY price, id;
SELECT r % 301 FROM noise WHERE i < 400 INTERSECT SELECT customer FROM sale EXCEPT SELECT units FROM sale UNION SELECT -1;
SELECT id, rank() OVER w, ntile(7) OVER w, lag(units, 2) OVER w, sum(units) OVER (w ROWS BETWEEN 3 PRECEDING AND 1 FOLLOWING),
    group_concat(units) FILTER (WHERE units % 2) OVER (w GROUPS 1 PRECEDING)
FROM sale WHERE customer < 30 WINDOW w AS (PARTITION BY customer ORDER BY day, id);
SELECT r, quote(note) FROM noise JOIN sale ON id = i ORDER BY r % 1000, note, i LIMIT 60 OFFSET 15000;
EXPLAIN QUERY PLAN SELECT * FROM sale a, sale b, customer c WHERE a.customer = c.id AND b.day = a.day AND c.name > 'x';

-- Integers at the edges of each stored width, and conversions.
CREATE TABLE edge(v);
INSERT INTO edge SELECT s * ((1 << (i - 1)) + d) FROM noise, (SELECT -1 d UNION SELECT 0 UNION SELECT 1),
    (SELECT 1 s UNION SELECT -1) WHERE i <= 64;
CREATE INDEX by_value ON edge(v);
SELECT v, typeof(v), v + v, v * v, v - 9223372036854775807, v / 7, v % -13, ~v, v << 9, v >> 61, CAST(v || 'e1' AS NUMERIC),
    CAST(v / 3.0 AS INTEGER), printf('%,d %o %#x %.3e %10.4g', v, v, v, v, v), round(v / 1000.0, 2) FROM edge ORDER BY v;

-- Text, dates and JSON.
SELECT name, length(name), unicode(substr(name, 3)), instr(name, '-'), replace(name, 'a', '<>'), trim(name, 'abc019'),
    substr(name, -4, -3), hex(name), name LIKE '_%A_-%', name GLOB '[a-k]*[^5]' FROM customer WHERE id % 5 = 0;
SELECT datetime(r * 37, 'unixepoch'), strftime('%j %W %w %s', r * 11, 'unixepoch', 'start of month', '-13 months'),
    julianday('0001-01-01', (r % 3000000) || ' days', 'weekday 3'), timediff(date(r, 'unixepoch'), '2000-02-29')
FROM noise WHERE i <= 300;
SELECT profile ->> '$.tags[#-2]', json_patch(profile, '{"age":null,"x":{"y":"\u00e9"}}'), hex(jsonb(profile)),
    json(jsonb_set(profile, '$.tags[1]', id)) FROM customer WHERE id <= 100;
SELECT fullkey, type, count(*) FROM customer, json_tree(profile) GROUP BY 1, 2;

CREATE VIRTUAL TABLE box USING rtree(id, x0, x1, y0, y1);
INSERT INTO box SELECT i, r % 997, r % 997 + i % 30, r % 499, r % 499 + i % 11 FROM noise WHERE i <= 3000;
DELETE FROM box WHERE id % 3 = 0;
SELECT count(*), sum(id), rtreecheck('box') FROM box WHERE x0 < 400 AND x1 > 300 AND y1 > 250;

-- Changes, undone and kept, under both kinds of journal.
BEGIN;
UPDATE sale SET note = zeroblob(id % 700), price = -price WHERE id % 4 = 0;
SAVEPOINT inner_part;
DELETE FROM customer WHERE id % 2;
ROLLBACK TO inner_part;
DELETE FROM customer WHERE id % 9 = 0 RETURNING name;
COMMIT;
PRAGMA incremental_vacuum;
PRAGMA journal_mode = WAL;
ALTER TABLE sale RENAME COLUMN price TO amount;
ALTER TABLE sale ADD COLUMN paid DEFAULT 0;
UPDATE sale SET paid = r % 2 FROM noise WHERE i = id AND r % 5 = 0;
REPLACE INTO noise SELECT r % 30000, i FROM noise;
PRAGMA wal_checkpoint(TRUNCATE);
VACUUM;
SELECT count(*), sum(amount), sum(paid), sum(length(note)), (SELECT sum(i * r) FROM noise) FROM sale;
SELECT sql FROM sqlite_schema ORDER BY name;
PRAGMA page_count;
PRAGMA foreign_key_check;
PRAGMA integrity_check;
