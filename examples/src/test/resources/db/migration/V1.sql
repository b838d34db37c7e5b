alter table customer add name text;
